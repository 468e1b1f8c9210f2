//@ rule: variables.duplicate.local
Fn.new {
  var mast
  var sail
  {
    var mast
  }
  var keel
  var mast //! compile error
}
