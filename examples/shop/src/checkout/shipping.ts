//@@ ## Shipping
//@@
//@@ Orders of €50 or more ship free. Smaller ones cost €4.90, whatever their weight.
//@@ [Coupons](#coupons) do not count towards the threshold.
export function shippingCost(subtotal: number): number {
  return subtotal >= 50 ? 0 : 4.9;
}
