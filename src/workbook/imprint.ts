/** What says who wrote a sheet, and in which format. */
import { VERSION } from "../generated/product";
import { t } from "../rules/kit/text";

export const PRODUCT = `EC5 for Excel ${VERSION}`;

/** Marks what we write. A release that changes how a sheet is read raises it, and still reads the earlier ones. */
export const FORMAT = "EC5 format 1";

/** Marks the rules that a sheet was written with. A release that corrects a sheet raises it: see corrections.ts. */
export const REVISION = 2;

/** Left, centre and right. */
export const footer = () => [PRODUCT, "&A", t`Page &P of &N`] as const;
