// Each method is a step: a list of a subject's number, the step's name and its arguments as strings.
class Vm {
  construct new() { start_({}) }
  construct new(settings) { start_(settings) }

  start_(settings) {
    _number = __count || 0
    __count = _number + 1
    if (settings == null) {
      settings = {"writeFn": "none", "errorFn": "none", "loadModuleFn": "none"}
      settings["bindForeignMethodFn"] = settings["bindForeignClassFn"] = "none"
    }
    // The reference counts the bytes that it holds, but has no allocator to pass user data to.
    if (settings["reallocateFn"] == "log") Vm.unavailable_("custom allocator")
    for (key in settings.keys) define_("configure", [key, settings[key]], [])
    newVM()
  }

  // Performs a step, and gives what it prints.
  foreign static perform_(step)

  // Keeps a step, and the steps of its block, for the subject's callbacks to answer from.
  foreign static define_(step, body)

  static unavailable_(what) {
    System.print("unavailable: %(what)")
    Fiber.suspend()
  }

  step_(name, arguments) { [_number, name] + arguments.map {|argument| argument.toString } }

  send_(name, arguments) {
    var step = step_(name, arguments)
    if (__recorded) __recorded.add(step) else System.write(Vm.perform_(step))
  }

  define_(name, arguments, body) { Vm.define_(step_(name, arguments), body) }

  record_(name, arguments, block) {
    if (__recorded) Fiber.abort("A block of steps cannot hold another.")
    __recorded = []
    block.call()
    define_(name, arguments, __recorded)
    __recorded = null
  }

  method(module, className, signature, block) { record_("method", [module, className, signature], block) }
  foreignClass(module, className, finalizer, block) { record_("foreignClass", [module, className, finalizer], block) }
  module(name, source) { define_("module", [name, source], []) }
  resolve(importer, name, resolved) { define_("resolve", [importer, name, resolved], []) }

  // The reference never looks at the locale.
  useDecimalComma() { Vm.unavailable_("decimal-comma locale") }

  newVM() { send_("newVM", []) }
  freeVM() { send_("freeVM", []) }
  getVersionNumber() { send_("getVersionNumber", []) }
  collectGarbage() { send_("collectGarbage", []) }
  getUserData() { send_("getUserData", []) }
  setUserData(number) { send_("setUserData", [number]) }
  finalized() { send_("finalized", []) }
  anyFinalized() { send_("anyFinalized", []) }
  holdsMoreThan(bytes) { send_("holdsMoreThan", [bytes]) }
  markHeld() { send_("markHeld", []) }
  hasGrownBy(bytes) { send_("hasGrownBy", [bytes]) }

  interpret(module, source) { send_("interpret", [module, source]) }
  interpretUnnamed(source) { send_("interpretUnnamed", [source]) }
  getVariable(module, name, slot) { send_("getVariable", [module, name, slot]) }
  hasVariable(module, name) { send_("hasVariable", [module, name]) }
  hasModule(module) { send_("hasModule", [module]) }
  abortFiber(slot) { send_("abortFiber", [slot]) }

  makeCallHandle(signature, handle) { send_("makeCallHandle", [signature, handle]) }
  call(handle) { send_("call", [handle]) }
  getSlotHandle(slot, handle) { send_("getSlotHandle", [slot, handle]) }
  setSlotHandle(slot, handle) { send_("setSlotHandle", [slot, handle]) }
  releaseHandle(handle) { send_("releaseHandle", [handle]) }

  ensureSlots(count) { send_("ensureSlots", [count]) }
  getSlotCount() { send_("getSlotCount", []) }
  hasSlots(count) { send_("hasSlots", [count]) }
  getSlotType(slot) { send_("getSlotType", [slot]) }
  getSlotBool(slot) { send_("getSlotBool", [slot]) }
  getSlotDouble(slot) { send_("getSlotDouble", [slot]) }
  getSlotString(slot) { send_("getSlotString", [slot]) }
  getSlotBytes(slot) { send_("getSlotBytes", [slot]) }
  getSlotForeign(slot) { send_("getSlotForeign", [slot]) }
  markForeign(slot) { send_("markForeign", [slot]) }
  isAtMark(slot) { send_("isAtMark", [slot]) }
  writeForeign(slot, text) { send_("writeForeign", [slot, text]) }
  setSlotNull(slot) { send_("setSlotNull", [slot]) }
  setSlotBool(slot, truth) { send_("setSlotBool", [slot, truth]) }
  setSlotDouble(slot, number) { send_("setSlotDouble", [slot, number]) }
  setSlotString(slot, text) { send_("setSlotString", [slot, text]) }
  setSlotBytes(slot, bytes) { send_("setSlotBytes", [slot, bytes]) }
  setSlotNewForeign(slot, classSlot, text) { send_("setSlotNewForeign", [slot, classSlot, text]) }

  setSlotNewList(slot) { send_("setSlotNewList", [slot]) }
  getListCount(list) { send_("getListCount", [list]) }
  getListElement(list, index, element) { send_("getListElement", [list, index, element]) }
  setListElement(list, index, element) { send_("setListElement", [list, index, element]) }
  insertInList(list, index, element) { send_("insertInList", [list, index, element]) }

  setSlotNewMap(slot) { send_("setSlotNewMap", [slot]) }
  getMapCount(map) { send_("getMapCount", [map]) }
  getMapContainsKey(map, key) { send_("getMapContainsKey", [map, key]) }
  getMapValue(map, key, value) { send_("getMapValue", [map, key, value]) }
  setMapValue(map, key, value) { send_("setMapValue", [map, key, value]) }
  removeMapValue(map, key, value) { send_("removeMapValue", [map, key, value]) }
}
