//@ rule: classes.field.private
class Diary {
  matches(other) { _entry == other._entry } //! compile error
}
