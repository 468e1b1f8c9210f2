//@ rule: lexical.field.not-a-name
class Purse {
  coins { _coins }
  peek { this._coins } //! compile error
}
