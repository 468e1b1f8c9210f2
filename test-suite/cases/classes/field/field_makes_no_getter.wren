//@ rule: classes.field.private
class Diary {
  construct new() { _entry = "rain" }
}
Diary.new().entry //! runtime error: Diary does not implement 'entry'.
