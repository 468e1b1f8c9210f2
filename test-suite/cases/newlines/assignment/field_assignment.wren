//@ rule: newlines.assignment.after-other-equals
class Tank {
  fill(litres) {
    _litres = //! compile error
      litres
  }
}
