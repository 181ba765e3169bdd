/** Queries as engineers type them, each with the entries that must come first. Alternatives have a bar between. Model-labelled. */
const parsed = (text) =>
  text
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [wanted, queries] = line.trim().split(": ");
      return queries.split("; ").map((query) => [query, wanted.split(" ")]);
    });

const FUNCTIONS = parsed(`
  JOHANSENTT JOHANSENST: bolt in double shear; kaksileikkeinen pultti; dowel single shear
  JOHANSENTT: 8.2.2; johansen; johanson; timber to timber connection; pulttiliitos; pulttiliitoksen leikkauskestävyys; nail shear capacity
  JOHANSENST: 8.2.3; steel plate bolt capacity; steel to timber
  SCREWPULLOUT: screw's withdrawal capacity; ruuvin ulosveto; screw pull-out; screw withdrawl; ruuvien ulosvetokestävyys; 8.38; 8.7.2; screwpul; EC5.SCREWPULLOUT(
  NAILPULLOUT: nail withdrawal; naulan ulosveto; naulan ulosvetolujuus; nail withdrawal strength
  SCREWPULLOUT: ruuvin ulosvetolujuus
  COMBSTR: 6.10b; 6.10
  DEFLECTIONLIMIT: L/300
  DEFLECTIONUNIFORM: 5qL^4/384EI
  EMBEDMENT: fhk; f_h,k
  KCBUCKLING: kc,y
  TIMBER: E0,mean; fmk; kimmokerroin
  CRITICALLOAD: euler load; euler
  FREQUENCY: 9 Hz
  BEARINGCHECK: leimapaine; compression perpendicular to grain; tukipaine; 6.1.5; poikittainen puristus; bearing; puristus kohtisuoraan syitä vastaan
  BEARINGFACTOR: kc90; k_c,90
  KCBUCKLING: clause 6.3.2; kc; k_c; nurjahduskerroin; buckling factor; (6.25); bukling factor
  KCBUCKLING|KCMEMBER|BUCKLINGCHECK: nurjahdus; column buckling; pilarin nurjahdus; buckling
  KCRIT: 6.3.3; kcrit; k crit; kiepahduskerroin
  KCRIT|KCRITMEMBER|LATERALBUCKLINGCHECK: kiepahdus; LTB; lateral torsional buckling; palkin kiepahduksen tarkastus
  KMOD: k_mod; kmod; K mod; table 3.1; modification factor; aikavaikutuskerroin; kmdo
  KDEF: creep factor; virumaluku; viruma
  GAMMAM: γM; gamma_M; partial factor; osavarmuusluku; material safety factor
  KHSIZE: kh; size factor; size effect
  SHEARCHECK: shear; leikkaus; 6.1.7; palkin leikkauskestävyys
  BENDINGCHECK: bending; taivutus; moment capacity; bendnig
  TENSIONCHECK: tension parallel to grain
  NOTCHCHECK: notch; lovi; lovettu palkki; 6.5.2
  DEFLECTIONUNIFORM|DEFLECTIONFINAL: deflection; taipuma; palkin taipuma; deflecton
  DEFLECTIONLIMIT: allowable deflection; taipumaraja; sallittu taipuma
  FREQUENCY: floor vibration; ominaistaajuus; lattian värähtely; natural frequency
  SNOWLOAD: snow load; lumikuorma
  SNOWDRIFT: snow drift; kinostuma
  PEAKPRESSURE|WINDPRESSURE: wind load; tuulikuorma; tuulenpaine
  COMBSTR|COMBINATIONS: load combination; kuormitusyhdistelmä; ULS
  CHARDEPTH: charring depth; hiiltymissyvyys
  CHARRATE: hiiltymisnopeus
  EMBEDMENT: embedment; reunapuristuslujuus
  YIELDMOMENT: myötömomentti; My,Rk
  NEF: effective number of bolts; n_ef
  KSER: slip modulus; siirtymäkerroin
  BOLTSPACING: bolt edge distance; pulttien reunaetäisyys
  SPLITTING: splitting; halkeaminen
  BLOCKSHEAR: block shear
  TIMBER: density of C24; material properties
  SECTIONMODULUS: section modulus; taivutusvastus
  SELFWEIGHT: omapaino; self weight
  LAMBDAREL: relative slenderness; λrel
  TORSIONCHECK: torsion; vääntö
  FILLETWELD: pienahitsi
  RACKING: shear wall
  SIZEBEAM: size a beam
`);

const SHEETS = parsed(`
  beam: continuous; two-span; overhang; joist; lintel; palkki; jatkuva palkki; kaksiaukkoinen; ulokepalkki; contnuous beam; beam; ylityspalkki
  bolted-joint: bolt in double shear; kaksileikkeinen pultti; pulttiliitos; bolted connection
  axial-screws: ruuvin ulosveto
  nailed-joint: naulaliitos; nails
  column|member: post; pilari; nurjahdus; 6.3.2
  stud-wall: runkotolppa; timber frame wall
  shear-wall: racking; levyjäykistys
  rafter: kattovasa; rafters
  purlin: orret; perlin
  truss: kattoristikko; roof truss
  notched-beam: notch; loveus
  clt-floor: CLT; ristiinliimattu
  double-tapered-beam: harjapalkki
  fire-beam: R60; palomitoitus
  snow: lumikuorma; snow drift
  wind: tuuli
  tie-connection: vetotangon
  portal-frame: kehä
`);

module.exports = { FUNCTIONS, SHEETS };
