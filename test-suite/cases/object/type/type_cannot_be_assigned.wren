//@ rule: object.type.class
var row = []
row.type = Map //! runtime error: List does not implement 'type=(_)'.
