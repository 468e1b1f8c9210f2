//@ rule: object.root.only-listed
var row = []
row.type = Map //! runtime error: List does not implement 'type=(_)'.
