//@ rule: values.map.entries
var map = {colour: "red"} //! compile error
