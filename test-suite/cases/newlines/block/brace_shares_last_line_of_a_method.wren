//@ rule: newlines.block.statement-body
class Sail {
  area {
    return 12 } //! compile error
}
