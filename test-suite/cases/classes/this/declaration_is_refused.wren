//@ rule: lexical.reserved.words
class Actor {
  rehearse() {
    var this = "understudy" //! compile error
  }
}
