//@ rule: modules.path.relative
// The module of the same name beside the main one is a decoy.
import "./shop/till" for Price
System.print(Price) //> shop price
{
  import "./price" for Price
  System.print(Price) //> decoy
}
