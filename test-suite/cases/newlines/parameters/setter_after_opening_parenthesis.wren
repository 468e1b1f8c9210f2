//@ rule: newlines.parameters.not-skipped
class Oven {
  heat=( //! compile error
    degrees) { degrees }
}
