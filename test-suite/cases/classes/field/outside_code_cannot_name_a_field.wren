//@ rule: classes.field.private
class Diary {
  construct new() { _entry = "rain" }
}
System.print(Diary.new()._entry) //! compile error
