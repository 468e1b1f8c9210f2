//@ rule: lexical.reserved.words
{
  var noise = "hiss"
  var static = "hiss" //! compile error
}
