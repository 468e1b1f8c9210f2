//@ rule: values.map.entries, variables.lookup.undefined
var map = {colour: "red"} //! compile error
