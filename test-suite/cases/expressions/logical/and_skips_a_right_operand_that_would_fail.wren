//@ rule: expressions.logical.and, calls.missing.error
var parcel = null
System.print(parcel && parcel.weight) //> null
parcel = 1
System.print(parcel && parcel.weight) //! runtime error: Num does not implement 'weight'.
