class Vm {
  construct new() { start_(StressVm.new()) }
  construct new(settings) { start_(StressVm.new(settings)) }

  start_(vm) {
    _vm = vm
    _mayCollect = true
    // How many slots hold a value, or null if that is not known.
    _written = 0
  }

  collected_ {
    if (_mayCollect) _vm.collectGarbage()
    return _vm
  }

  // C Wren cannot collect while a slot is unwritten. The suite has a test for that.
  ensureSlots(count) {
    collected_.ensureSlots(count)
    if (_written == null) _mayCollect = false
    while (_written != null && _written < count) {
      _vm.setSlotNull(_written)
      _written = _written + 1
    }
  }

  interpret(module, source) {
    collected_.interpret(module, source)
    _written = 0
  }

  interpretUnnamed(source) {
    collected_.interpretUnnamed(source)
    _written = 0
  }

  call(handle) {
    collected_.call(handle)
    _written = StressKept
  }

  freeVM() {
    collected_.freeVM()
    _mayCollect = false
  }

  method(module, className, signature, steps) {
    var written = 1
    var isInList = false
    for (letter in signature) {
      isInList = isInList || letter == "(" || letter == "["
      if (isInList && letter == "_") written = written + 1
    }
    _vm.method(module, className, signature) { record_(steps, written) }
  }

  foreignClass(module, className, finalizer, steps) {
    _vm.foreignClass(module, className, finalizer) { record_(steps, null) }
  }

  record_(steps, written) {
    var outside = _written
    _written = written
    steps.call()
    if (_mayCollect) _vm.collectGarbage()
    _written = outside
    _mayCollect = true
  }
