//@ rule: classes.field.private
class Diary {
  write(text) { this._entry = text } //! compile error
}
