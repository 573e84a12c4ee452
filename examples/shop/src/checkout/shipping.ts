//@@ ## Shipping
//@@
//@@ Orders of €{@value FREE_SHIPPING} or more ship free. Smaller ones cost €{@value FLAT_RATE}, whatever their weight.
//@@ [Coupons](#coupons) do not count towards the threshold.
export const FREE_SHIPPING = 50;
export const FLAT_RATE = 4.90;

export function shippingCost(subtotal: number): number {
  return subtotal >= FREE_SHIPPING ? 0 : FLAT_RATE;
}
