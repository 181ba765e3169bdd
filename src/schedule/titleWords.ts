/** What the title of a column that is not read suggests. Each is tried on a title as `loose` leaves it. */

/** A place along a member. */
export const STATION =
  /^(d?x|(location|section|position)x|(elem|abs)?station|loc(ation)?|distance|sijainti|kohta)$/;

/** A place in a building, a load case, or what an earlier check has found. It may have any unit. */
export const HARMLESS =
  /^([yz]|position|relstation|level|elevation|korko|taso|(lc|co|uc|ky)(no)?|(stress|design)?ratio)$|case|comb|step|yhdistel|tapaus|utili[sz]|kayttoaste/;

/** Words of design that a column of text may have too. In our neighbours' languages as well. */
export const DESIGN_TEXT =
  /^class$|grade|quality|material|section|bolt|screw|nail|dowel|reinf|restrain|durat|kled|varig|kesto|(?<!palo)luokka|^puu|wood|pult|ruuv|naul|vahvis|tuenta|^[tc][tc]$/;

export const DESIGN_NUMBER =
  /load|force|moment|shear|axial|bend|reaction|snow|wind|dead|\blive|len|span|wid|depth|height|thick|diam|spac|buckl|angle|slope|class|support|bearing|rows|kuorm|voima|leikka|taivut|lumi|tuuli|pituus|janne|leve|korke|paksu|halkais|jako|nurjah|kiepah|kulma|tuki|last|kraft|druck|zug|bieg|l[ae]+ng|brei?[td]|hoh?[ej]|kla?ss/;

export const REMARK = /note|comment|remark|status|prior|huom/;

/** What lists have beside their members. */
export const CLERICAL =
  /^(no|nr|id|pos|pcs|kpl|qty|re[fv]|lot|row|osa|job)$|node|joint|line|elem|member|floor|stor|level|room|build|grid|zone|phase|group|batch|type|count|quant|amount|number|price|cost|weight|mass|volume|date|week|year|page|sheet|draw|dwg|order|project|revis|solmu|kerros|huone|linja|lohko|ryhma|tyyppi|maara|numero|hinta|paino|tilavuus|pvm|viikko|piirus|(no|nro|id)$/;
