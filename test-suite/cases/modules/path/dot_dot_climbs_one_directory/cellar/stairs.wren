//@ module
import "../light" for Light
