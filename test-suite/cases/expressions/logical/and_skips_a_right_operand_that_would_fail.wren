//@ rule: expressions.logical.and
var parcel = null
System.print(parcel && parcel.weight) //> null
parcel = 1
System.print(parcel && parcel.weight) //! runtime error: Num does not implement 'weight'.
