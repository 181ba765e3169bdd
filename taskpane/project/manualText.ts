import { t } from "../../src/rules/kit/text";

export const manualText = (): string =>
  t`Calculation is manual, so no verdict follows its inputs until you press F9. Choose Formulas > Calculation Options > Automatic.`;
