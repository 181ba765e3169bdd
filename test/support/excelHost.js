/**
 * A small, strict stand-in for Excel behind Office.js. It applies each batch in order, stops at the first request
 * that Excel documents as an error or that it does not know, and keeps what was done before that, as Excel does.
 */
const { address: addressOf, area, onSheet } = require("../../src/workbook/model");
const { execute } = require("./host/batch");
const { charts } = require("./host/charts");
const {
  HostError,
  checkFormula,
  colour,
  corners,
  entered,
  format,
  must,
  oneOf,
  same,
  settable,
  text,
  truth,
  upTo,
  validRule,
} = require("./host/checks");

/** What ERROR.TYPE gives for each. */
const ERRORS = { "#BUSY!": 8, "#NAME?": 5, "#FIELD!": 13, "#VALUE!": 3 };

/** Of one request. */
const MOST_NAMES = 1000;

const NOTHING = { isNull: true, _KeepReference() {}, Delete() {} };

class ExcelHost {
  sheets = [];
  /** How many sheets it has ever had. */
  added = 0;
  /** The ranges that Office.js holds on to between batches. */
  references = new Map();
  /** The batches so far, and the bytes of the largest. */
  syncs = 0;
  largestRequest = 0;
  protectedStructure = false;
  editing = false;
  /** What a cell that calls the add-in reads at once, or "unreadable" where Excel rejects the formula. */
  addInResult = "#BUSY!";
  /** Where it is set, formulas are calculated: it gives a function from a sheet, a row and a column to the value. */
  calculator;
  selected = "B2";
  /** That of Windows, which a list of areas follows. */
  listSeparator = ",";
  /** The first letters of "row" and "column" in this Excel's language: RS in Finnish, LC in French. No name may be either. */
  rowAndColumn = "RC";
  /** While it is "Manual", a formula keeps the value of the last calculation. */
  calculationMode = "Automatic";
  /** What this Excel's language shows for an English error. */
  errorTexts = {};
  /** The range that a cell spills into, by its address. */
  spills = {};
  /** The files that have been opened as new workbooks. */
  opened = [];
  /** The workbook's own names, as [sheet, address], and its tables, as { sheet, body, columns }. */
  names = {};
  tables = {};
  /** Called with each action's name before it is applied, to let a test interfere. */
  before = () => {};

  constructor() {
    this.active = this.addSheet("Sheet1");
  }

  /** Office.js asks by the id once it knows that. */
  sheet(name) {
    return this.sheets.find((sheet) => same(sheet.name, name) || sheet.id === name);
  }

  get sheetNames() {
    return this.sheets.map(({ name }) => name);
  }

  addSheet(name) {
    must(!this.protectedStructure, "The workbook is protected", "AccessDenied");
    must(/^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$/.test(name), `${name} is no sheet name`);
    must(!this.sheet(name), `${name} exists`, "ItemAlreadyExists");
    const sheet = {
      id: `{${this.added++}}`,
      name,
      cells: [],
      names: new Map(),
      validations: new Map(),
      highlights: [],
      images: [],
      charts: [],
      page: {},
      breaks: [],
      hiddenRows: new Set(),
    };
    this.sheets.push(sheet);
    return sheet;
  }

  /** As in Excel, what read it reads #REF!. */
  deleteSheet(name) {
    this.sheets = this.sheets.filter((other) => other.name !== name);
    const reference = onSheet(name, "");
    for (const cell of this.sheets.flatMap(({ cells }) => cells.flat()))
      if (cell?.formula?.includes(reference))
        cell.formula = cell.formula
          .split(/("[^"]*")/)
          .map((part, i) =>
            i % 2 ? part : part.replaceAll(reference, "\0").replace(/\0[$A-Z\d:]+/g, "#REF!"),
          )
          .join("");
  }

  /** As in Excel, what reads it follows. */
  renameSheet(name, renamed) {
    this.sheet(name).name = renamed;
    for (const cell of this.sheets.flatMap(({ cells }) => cells.flat()))
      if (cell?.formula) cell.formula = cell.formula.replaceAll(onSheet(name, ""), onSheet(renamed, ""));
  }

  /** What F9 does. */
  calculate() {
    const [known, calculated] = [this.sheetNames, this.calculator?.(this)];
    this.lastCalculated = (sheet, ...cell) =>
      known.includes(sheet.name) ? calculated?.(sheet, ...cell) : undefined;
  }

  range(sheet, address) {
    const { top, bottom, left, right } = corners(address);
    const map = (of) =>
      Array.from({ length: bottom - top + 1 }, (_, y) =>
        Array.from({ length: right - left + 1 }, (_, x) => of(top + y, left + x, y, x)),
      );
    const write = (grid, to) => {
      must(!sheet.protected, "The sheet is protected", "AccessDenied");
      const fits = grid.length === bottom - top + 1 && grid.every((row) => row.length === right - left + 1);
      must(fits, `The array does not have the shape of ${address}`);
      map((row, column, y, x) => to((sheet.cells[row] ??= []), column, grid[y][x]));
    };
    const held = (row, column) => sheet.cells[row]?.[column] ?? { value: "" };
    const values = () => {
      must(
        (bottom - top + 1) * (right - left + 1) <= 1e6,
        "The reply is too large.",
        "ResponsePayloadSizeLimitExceeded",
      );
      const uncalculated = (_, row, column) =>
        held(row, column).formula.startsWith("=ERROR.TYPE")
          ? (ERRORS[this.addInResult] ?? "#N/A")
          : this.addInResult;
      const calculated =
        this.calculationMode === "Manual"
          ? (...cell) => this.lastCalculated?.(...cell) ?? uncalculated(...cell)
          : (this.calculator?.(this) ?? uncalculated);
      return map((row, column) =>
        held(row, column).formula ? calculated(sheet, row, column) : held(row, column).value,
      );
    };
    const typeOf = (value) =>
      value === ""
        ? "Empty"
        : /^#/.test(value)
          ? "Error"
          : { number: "Double", string: "String", boolean: "Boolean" }[typeof value];
    return {
      sheet,
      address,
      load: {
        Address: () => (/\W/.test(sheet.name) ? onSheet(sheet.name, address) : `${sheet.name}!${address}`),
        Formulas: () => map((row, column) => held(row, column).formula ?? held(row, column).value),
        Values: () => values().map((row) => row.map((value) => this.errorTexts[value] ?? value)),
        ValueTypes: () => values().map((row) => row.map(typeOf)),
      },
      _KeepReference() {},
      Merge() {},
      Select: () => void Object.assign(this, { active: sheet, selected: address }),
      GetUsedRangeOrNullObject: () => {
        const used = { bottom: -1, right: -1 };
        sheet.cells.forEach((row, y) =>
          row.forEach((cell, x) => {
            if (cell && y >= top && y <= bottom && x >= left && x <= right)
              Object.assign(used, { bottom: y, right: Math.max(x, used.right) });
          }),
        );
        return used.bottom < 0 ? NOTHING : this.range(sheet, area(top, left, used.bottom, used.right));
      },
      GetSpillingToRangeOrNullObject: () =>
        this.spills[address] ? this.range(sheet, this.spills[address]) : NOTHING,
      // Office.js writes a large array in pieces.
      _ValidateArraySize: (rows, columns) =>
        must(
          rows === bottom - top + 1 && columns === right - left + 1,
          `The array does not have the shape of ${address}`,
        ),
      GetRow: (row) => this.range(sheet, address.replace(/\d+/g, top + row + 1)),
      GetEntireRow: () => this.range(sheet, `A${top + 1}:XFD${bottom + 1}`),
      GetIntersection: (other) => {
        const its = corners(other.address);
        const [y, x] = [Math.max(top, its.top), Math.max(left, its.left)];
        return this.range(sheet, area(y, x, Math.min(bottom, its.bottom), Math.min(right, its.right)));
      },
      GetTables: () => ({
        GetFirst: () =>
          this.table(Object.keys(this.tables).find((name) => this.tables[name].sheet === sheet)),
      }),
      GetBoundingRect: (other) =>
        this.range(sheet, `${address.split(":")[0]}:${other.address.split(":")[1]}`),
      setNumberFormat: (grid) => write(grid, (_, __, code) => must(text(code), `${code} is no format`)),
      setFormulas: (grid) =>
        write(grid, (cells, column, entry) => {
          cells[column] = entered(entry);
          const { formula = "" } = cells[column];
          must(this.addInResult !== "unreadable" || !formula.includes("EC5."), `${formula} cannot be read`);
          for (const [, name] of formula.matchAll(/"[^"]*"|'((?:[^']|'')+)'!/g))
            must(!name || this.sheet(name.replaceAll("''", "'")), `There is no sheet ${name}`);
        }),
      setRowHidden(hidden) {
        must(truth(hidden), "RowHidden takes TRUE or FALSE");
        for (let row = top; row <= bottom; row++) sheet.hiddenRows[hidden ? "add" : "delete"](row);
      },
      Format: format(),
      DataValidation: {
        ...settable({ ErrorAlert: ({ title, message }) => title.length <= 32 && text(message) }),
        setRule(rule) {
          must(validRule(rule), `${JSON.stringify(rule)} is no rule`);
          sheet.validations.set(address, rule);
        },
      },
      ConditionalFormats: {
        Add(type) {
          must(type === "Custom", `${type} is not known here`);
          const rule = { address };
          sheet.highlights.unshift(rule);
          const Format = Object.assign(settable({ NumberFormat: (text) => typeof text === "string" }, rule), {
            Font: settable({ Color: colour }),
            Fill: settable({ Color: colour }),
          });
          const Formula = (formula) =>
            checkFormula(formula) && !formula.replace(/"[^"]*"/g, "").includes("!");
          return { Custom: { Rule: settable({ Formula }, rule), Format } };
        },
      },
    };
  }

  table(name) {
    must(this.tables[name], `There is no table ${name}`, "ItemNotFound");
    const { sheet, body, columns } = this.tables[name];
    const { top, bottom, left } = corners(body);
    const item = (title) => {
      const column = left + columns.indexOf(title);
      must(column >= left, `There is no column ${title}`, "ItemNotFound");
      return { GetDataBodyRange: () => this.range(sheet, area(top, column, bottom, column)) };
    };
    return { Columns: { item } };
  }

  named(sheet, address) {
    must(address, "There is no such name", "ItemNotFound");
    return { GetRange: () => this.range(sheet, address) };
  }

  worksheet(sheet) {
    const names = () =>
      [...sheet.names].map(([name, { top, left, bottom = top, right = left }]) => [
        name,
        bottom > top || right > left ? area(top, left, bottom, right, true) : addressOf(top, left, true),
      ]);
    return {
      load: { Name: () => sheet.name, Id: () => sheet.id },
      Calculate: (all) => must(truth(all), "Calculate takes TRUE or FALSE"),
      FreezePanes: {
        FreezeAt: (address) => void (sheet.frozen = corners(address)),
        FreezeRows: (count) => void (sheet.frozen = { top: 0, bottom: count - 1 }),
      },
      ...settable({ Gridlines: truth }),
      GetRange: (address) => this.range(sheet, address),
      GetRanges: (addresses) => {
        must(text(addresses), "The address is too long");
        addresses.split(this.listSeparator).forEach(corners);
        return { _KeepReference() {}, Format: format() };
      },
      Activate: () => void (this.active = sheet),
      Delete: () => this.deleteSheet(sheet.name),
      Names: {
        items: () => names().map(([Name, at]) => ({ Name, _Id: Name, Formula: `='${sheet.name}'!${at}` })),
        item: (wanted) => this.named(sheet, names().find(([name]) => same(name, wanted))?.[1]),
        GetItemOrNullObject: (wanted) =>
          [...sheet.names.keys()].some((name) => same(name, wanted)) ? {} : NOTHING,
        Add: (name, range) => {
          const [row, column] = this.rowAndColumn;
          const address = new RegExp(
            `^[A-Z]{1,3}\\d+$|^(R\\d*)?(C\\d*)?$|^(${row}\\d*)?(${column}\\d*)?$`,
            "i",
          ).test(name);
          must(++this.namesInRequest <= MOST_NAMES, "Too many names at once", "GeneralException");
          must(
            /^[A-Z_][\w.]{0,254}$/i.test(name) && !address && !/^(TRUE|FALSE)$/i.test(name),
            `${name} is no name`,
          );
          must(
            ![...sheet.names.keys()].some((other) => same(other, name)),
            `${name} exists`,
            "ItemAlreadyExists",
          );
          must(range.sheet === sheet, `${name} is on another sheet`);
          sheet.names.set(name, corners(range.address));
          return {};
        },
      },
      Shapes: {
        AddImage(base64) {
          must(Buffer.from(base64, "base64").toString("latin1", 1, 4) === "PNG", "The image is no PNG");
          const image = {};
          sheet.images.push(image);
          return settable(
            {
              Left: upTo(1e5),
              Top: upTo(1e5),
              Width: upTo(1e4),
              Height: upTo(1e4),
              AltTextDescription: text,
            },
            image,
          );
        },
      },
      Charts: charts(sheet),
      HorizontalPageBreaks: {
        Add: (address) => sheet.breaks.push(corners(address).top) && {},
        RemovePageBreaks: () => void (sheet.breaks = []),
      },
      setPosition: (position) => {
        must(Number.isInteger(position) && this.sheets[position], `${position} is no position`);
        this.sheets = this.sheets.filter((other) => other !== sheet).toSpliced(position, 0, sheet);
      },
      PageLayout: {
        ...settable(
          {
            PaperSize: oneOf("A4"),
            Orientation: oneOf("Portrait", "Landscape"),
            Zoom: (zoom) => Object.values(zoom).every(upTo(32767)),
          },
          sheet.page,
        ),
        SetPrintMargins: (unit, margins) =>
          must(unit === "Inches" && Object.values(margins).every(upTo(5)), "Bad margins"),
        SetPrintArea: (address) => void corners(address),
        SetPrintTitleRows: (rows) => must(/^\$\d+:\$\d+$/.test(rows), `${rows} are no rows`),
        SetPrintTitleColumns: (columns) =>
          must(/^\$[A-Z]+:\$[A-Z]+$/.test(columns), `${columns} are no columns`),
        HeadersFooters: {
          DefaultForAllPages: settable({ LeftFooter: text, CenterFooter: text, RightFooter: text }),
        },
      },
    };
  }

  workbook() {
    return {
      Protection: { load: { Protected: () => this.protectedStructure } },
      _RemoveReference: (id) => void this.references.delete(id),
      Application: {
        load: { CalculationMode: () => this.calculationMode },
        Calculate: (type) => must(type === "Recalculate", `${type} is not known here`) ?? this.calculate(),
        CreateWorkbook: (base64) => ({ Open: () => void this.opened.push(Buffer.from(base64, "base64")) }),
      },
      GetSelectedRange: () => this.range(this.active, this.selected),
      GetActiveCell: () => this.range(this.active, this.selected),
      Names: { item: (name) => this.named(...(this.names[name] ?? [])) },
      Tables: { item: (name) => this.table(name) },
      Worksheets: {
        GetActiveWorksheet: () => this.worksheet(this.active),
        items: () => this.sheets.map(({ name, id }) => ({ Name: name, Id: id })),
        Add: (name) => this.worksheet(this.addSheet(name)),
        GetItemOrNullObject: (name) => (this.sheet(name) ? this.worksheet(this.sheet(name)) : NOTHING),
        item: (name) => {
          must(this.sheet(name), `There is no sheet ${name}`, "ItemNotFound");
          return this.worksheet(this.sheet(name));
        },
      },
    };
  }

  /** The rows that start a page. With a number of pages down, Excel chooses them itself. */
  pageBreaks(name) {
    const { page, breaks } = this.sheet(name);
    return page.Zoom?.verticalFitToPages ? [] : breaks;
  }

  execute(request) {
    this.namesInRequest = 0;
    return execute(this, request);
  }
}

module.exports = { ExcelHost, HostError };
