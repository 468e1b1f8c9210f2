//@ rule: classes.field.private
class Diary {
  write() { _entry = "sun" }
}
class Journal is Diary {
  read { super._entry } //! compile error
}
