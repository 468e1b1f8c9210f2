//@ rule: classes.constructor.not-inherited, calls.missing.class-receiver
class Cart {
  construct loaded(goods) { _goods = goods }
  goods { _goods }
}
class Wagon is Cart {}

System.print(Cart.loaded("hay").goods) //> hay
Wagon.loaded("coal") //! runtime error: Wagon metaclass does not implement 'loaded(_)'.
