//@ module
import "./price" for Price
