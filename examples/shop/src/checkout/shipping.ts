//@@ ## Shipping
//@@
//@@ Standard shipping is free from €{@value FREE_SHIPPING}, whatever the weight.
//@@ [Coupons](#coupons) do not count towards the threshold.
//@@
//@@ {@table RATES key as Service, price as "Price (€)", days as "Working days"}
export const FREE_SHIPPING = 50;
const FLAT_RATE = 5;
export const RATES = {
  Standard: { price: FLAT_RATE, days: 3 },
  Express: { price: FLAT_RATE * 2, days: 1 },
};

export function shippingCost(service: keyof typeof RATES, subtotal: number): number {
  return service === 'Standard' && subtotal >= FREE_SHIPPING ? 0 : RATES[service].price;
}
