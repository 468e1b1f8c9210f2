// Spec: system
class System {
  static write(value) {
    output_(value.toString)
    return value
  }

  static writeAll(values) {
    for (value in values) write(value)
  }

  static print() { output_("\n") }

  static print(value) {
    write(value)
    print()
    return value
  }

  static printAll(values) {
    writeAll(values)
    print()
  }
}
