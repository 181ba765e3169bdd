/** The requests and answers of Office.js. */
const { randomUUID } = require("node:crypto");
const { HostError, must } = require("./checks");

/** In bytes: a reply in Excel on the web, and a request of ours, which keeps well within the same. */
const [LARGEST, LARGEST_REQUEST] = [5e6, 2e6];

/** Answers one sync of Office.js. */
function execute(host, request) {
  const bytes = Buffer.byteLength(request);
  host.largestRequest = Math.max(host.largestRequest, bytes);
  const { Actions, ObjectPaths } = JSON.parse(request);
  // After a run, Office.js releases its ranges in a batch of its own.
  if (!Actions.some(({ Name }) => Name === "_RemoveReference")) host.syncs++;
  const objects = new Map();
  const keep = (object) => {
    const id = randomUUID();
    host.references.set(id, object);
    return { _ReferenceId: id };
  };
  const member = (object, name) => {
    must(name in object, `${name} is not known here`, "ApiNotFound");
    return object[name];
  };
  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds = [] } = {} }) =>
    Arguments.map((argument, i) =>
      ReferencedObjectPathIds[i] ? objectAt(ReferencedObjectPathIds[i]) : argument,
    );
  const objectAt = (id) => {
    if (objects.has(id)) return objects.get(id);
    const path = ObjectPaths[id];
    const parent = () => objectAt(path.ParentObjectPathId);
    const make = member(
      {
        1: () => host.workbook(),
        // Office.js says this by itself when it has loaded.
        2: () =>
          member(
            { "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} } },
            path.Name,
          ),
        3: () => member(parent(), path.Name)(...argumentsOf(path)),
        4: () => member(parent(), path.Name),
        5: () => member(parent(), "item")(...argumentsOf(path)),
        6: () => host.references.get(path.Name),
      },
      path.ObjectPathType,
    );
    return objects.set(id, make()).get(id);
  };
  const load = (object, { Select }) => {
    if (object.isNull) return null;
    if (object.items) return { _Items: object.items() };
    const names = Select.map((name) => name[0].toUpperCase() + name.slice(1));
    return Object.fromEntries(names.map((name) => [name, member(member(object, "load"), name)()]));
  };
  try {
    must(!host.editing, "Excel is in cell-editing mode.", "InvalidOperationInCellEditMode");
    // A file that opens as a new workbook cannot be sent in parts. Where Excel refuses it, the pane says how else to get it.
    const opens = Actions.some(({ Name }) => Name === "Open");
    must(opens || bytes <= LARGEST_REQUEST, "The request is too large.", "RequestPayloadSizeLimitExceeded");
    const Results = Actions.map((action) => {
      host.before(action.Name || ObjectPaths[action.ObjectPathId].Name, argumentsOf(action));
      const object = objectAt(action.ObjectPathId);
      const perform = member(
        {
          // D is set on a range that has been untracked.
          1: () =>
            object.isNull
              ? null
              : object._KeepReference && !ObjectPaths[action.ObjectPathId].D
                ? keep(object)
                : {},
          2: () => load(object, action.QueryInfo),
          3: () => member(object, action.Name)(...argumentsOf(action)),
          4: () => member(object, `set${action.Name}`)(...argumentsOf(action)),
        },
        action.ActionType,
      );
      return { ActionId: action.Id, Value: perform() };
    });
    must(
      JSON.stringify(Results).length <= LARGEST,
      "The reply is too large.",
      "ResponsePayloadSizeLimitExceeded",
    );
    return { ErrorCode: "", Headers: {}, Body: { Results } };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return { ErrorCode: "", Headers: {}, Body: { Error: { Code: error.code, Message: error.message } } };
  }
}

module.exports = { execute };
