//@ rule: classes.field.private, calls.missing.error
class Diary {
  construct new() { _entry = "rain" }
}
Diary.new().entry //! runtime error: Diary does not implement 'entry'.
