// The twin of Orders.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class Item {
  constructor(price, quantity) {
    this.price = price;
    this.quantity = quantity;
  }

  cost() { return this.price * this.quantity; }
}

class Order {
  constructor(number, dice) {
    this.number = number;
    this.customer = dice.below(50);
    this.items = [];
    for (let n = dice.below(6) + 1; n > 0; n--) {
      this.items.push(new Item(dice.below(500) + 1, dice.below(10) + 1));
    }
  }

  total() { return this.items.reduce((sum, item) => sum + item.cost(), 0); }
  isBulky() { return this.items.some((item) => item.quantity > 8); }
}

function groupedByCustomer(orders) {
  const groups = new Map();
  for (const order of orders) {
    const group = groups.get(order.customer);
    if (group) group.push(order);
    else groups.set(order.customer, [order]);
  }
  return groups;
}

function largest(orders) {
  let best = null;
  let maximum = 0;
  for (const order of orders) {
    const total = order.total();
    if (total > maximum) {
      maximum = total;
      best = order;
    }
  }
  return best;
}

function main() {
  const dice = new Dice();
  const checksum = new Checksum();
  for (let day = 0; day < problemSize; day++) {
    const orders = [];
    for (let number = 1; number <= 500; number++) orders.push(new Order(number, dice));
    const parcels = orders.filter((order) => !order.isBulky());
    const totals = parcels.map((order) => order.total());
    checksum.add(totals.filter((total) => total > 3000).length);
    checksum.add(Math.max(...totals));
    groupedByCustomer(parcels).forEach((group, customer) => {
      checksum.add(customer);
      checksum.add(largest(group).number);
    });
    orders
      .filter((order) => order.total() > 2000)
      .sort((a, b) => b.total() - a.total() || a.number - b.number)
      .forEach((order) => checksum.add(order.number));
  }
  checksum.print();
}

main();
