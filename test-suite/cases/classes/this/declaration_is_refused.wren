//@ rule: classes.this.not-assignable
class Actor {
  rehearse() {
    var this = "understudy" //! compile error
  }
}
