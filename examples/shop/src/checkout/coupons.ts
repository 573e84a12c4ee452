//@@ ### Coupons
export function discount(coupon: string | undefined, subtotal: number): number {
  //@@ - `WELCOME` takes 10% off a first order.
  if (coupon === 'WELCOME') return subtotal * 0.1;

  //@@ - Any other code is ignored.
  return 0;
}
