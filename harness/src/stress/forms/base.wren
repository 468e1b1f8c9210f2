class StressBase {
  construct new() {
    _first = "first"
    _second = "second"
  }

  stressCheck() {
    if (_first != "first" || _second != "second") Fiber.abort("The test changed an inherited field.")
  }
}
