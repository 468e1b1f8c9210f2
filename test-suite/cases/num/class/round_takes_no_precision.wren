//@ rule: object.root.only-listed
var price = 4.567
System.print((price * 100).round / 100) //> 4.57
price.round(2) //! runtime error: Num does not implement 'round(_)'.
