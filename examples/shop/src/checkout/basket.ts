//@@ ## Basket
//@@
//@@ A customer collects items in a basket, which is kept for 30 days.
export interface Basket {
  //@@ | Field | Meaning |
  //@@ | --- | --- |
  //@@ | `items` | \
  /** What the customer chose, with quantities | */
  items: { price: number; quantity: number }[];

  //@@ | `coupon` | \
  /** At most one discount code | */
  coupon?: string;
}

//@@ +import ./coupons.ts

export function subtotal(basket: Basket): number {
  return basket.items.reduce((sum, item) => sum + item.price * item.quantity, 0);
}
