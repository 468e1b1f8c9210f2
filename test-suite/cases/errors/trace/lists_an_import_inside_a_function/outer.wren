//@ module
import "./inner"
