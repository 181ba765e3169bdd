/**
 * A range that ends in this many blank rows or more, as A:A does, is read without them. Fewer are more likely to be
 * inputs that were forgotten, so each gives its error.
 */
export const SPARE_ROWS = 10;
