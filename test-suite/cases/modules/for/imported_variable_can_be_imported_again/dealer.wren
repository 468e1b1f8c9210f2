//@ module
import "./factory" for Price
Price = Price + 5
