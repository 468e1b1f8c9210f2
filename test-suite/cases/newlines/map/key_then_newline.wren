//@ rule: newlines.map.before-colon
var lights = {
  "stern" //! compile error
    : "white"
}
