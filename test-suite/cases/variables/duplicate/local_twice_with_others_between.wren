//@ rule: variables.duplicate.local
Fn.new {
  var mast = null
  var sail = null
  {
    var mast = null
  }
  var keel = null
  var mast = null //! compile error
}
