const NET = 'l.price * (1 - l.discount)';
const LINES_OF_ORDERS = 'customers c JOIN orders o ON o.customer_id = c.id JOIN order_lines l ON l.order_id = o.id';

/** A report in the shape of each of the 22 queries of TPC-H, in their order. `yearOf` is all that differs by dialect. */
export function reports(yearOf = (date: string): string => `extract(year FROM ${date})`): Record<string, string> {
  return {
    'Totals by fate': `
      SELECT fate, status, sum(quantity) AS units, sum(price) AS gross, sum(${NET}) AS net, sum(${NET} * (1 + tax)) AS billed,
        avg(quantity) AS mean_units, avg(price) AS mean_price, avg(discount) AS mean_discount, count(*) AS lines
      FROM order_lines l WHERE shipped_on <= '2025-05-01' GROUP BY fate, status ORDER BY fate, status`,

    'Cheapest supplier in a region': `
      SELECT s.balance, s.name, n.name AS country, p.id, p.brand, s.phone, s.remark
      FROM products p, suppliers s, offers f, countries n, regions r
      WHERE p.id = f.product_id AND s.id = f.supplier_id AND s.country_id = n.id AND n.region_id = r.id
        AND p.size = 15 AND p.kind LIKE '%brass' AND r.name = 'Europe'
        AND f.cost = (SELECT min(cost) FROM offers f2, suppliers s2, countries n2, regions r2
          WHERE f2.product_id = p.id AND s2.id = f2.supplier_id AND s2.country_id = n2.id AND n2.region_id = r2.id
            AND r2.name = 'Europe')
      ORDER BY s.balance DESC, n.name, s.name, p.id LIMIT 100`,

    'Largest unshipped orders': `
      SELECT o.id, sum(${NET}) AS revenue, o.placed_on FROM ${LINES_OF_ORDERS}
      WHERE c.trade = 'building' AND o.placed_on < '2022-03-15' AND l.shipped_on > '2022-03-15'
      GROUP BY o.id, o.placed_on ORDER BY revenue DESC, o.id LIMIT 10`,

    'Late orders by priority': `
      SELECT priority, count(*) AS orders FROM orders o
      WHERE placed_on >= '2020-07-01' AND placed_on < '2020-10-01'
        AND EXISTS (SELECT * FROM order_lines l WHERE l.order_id = o.id AND l.promised_on < l.received_on)
      GROUP BY priority ORDER BY priority`,

    'Revenue from local suppliers': `
      SELECT n.name, sum(${NET}) AS revenue FROM customers c, orders o, order_lines l, suppliers s, countries n, regions r
      WHERE c.id = o.customer_id AND l.order_id = o.id AND l.supplier_id = s.id AND c.country_id = s.country_id
        AND s.country_id = n.id AND n.region_id = r.id AND r.name = 'Asia'
        AND o.placed_on >= '2021-01-01' AND o.placed_on < '2022-01-01'
      GROUP BY n.name ORDER BY revenue DESC`,

    'Cost of small discounts': `
      SELECT sum(price * discount) AS given FROM order_lines
      WHERE shipped_on >= '2021-01-01' AND shipped_on < '2022-01-01' AND discount BETWEEN 0.05 AND 0.07 AND quantity < 24`,

    'Trade between two countries': `
      SELECT origin, destination, year, sum(net) AS revenue FROM (
        SELECT a.name AS origin, b.name AS destination, ${yearOf('l.shipped_on')} AS year, ${NET} AS net
        FROM suppliers s, order_lines l, orders o, customers c, countries a, countries b
        WHERE s.id = l.supplier_id AND o.id = l.order_id AND c.id = o.customer_id AND s.country_id = a.id AND c.country_id = b.id
          AND (a.name = 'Country 01' AND b.name = 'Country 02' OR a.name = 'Country 02' AND b.name = 'Country 01')
          AND l.shipped_on BETWEEN '2022-01-01' AND '2023-12-31') trade
      GROUP BY origin, destination, year ORDER BY origin, destination, year`,

    "A country's market share": `
      SELECT year, sum(CASE WHEN origin = 'Country 03' THEN net ELSE 0 END) / sum(net) AS share FROM (
        SELECT ${yearOf('o.placed_on')} AS year, ${NET} AS net, a.name AS origin
        FROM products p, suppliers s, order_lines l, orders o, customers c, countries a, countries b, regions r
        WHERE p.id = l.product_id AND s.id = l.supplier_id AND l.order_id = o.id AND o.customer_id = c.id
          AND c.country_id = b.id AND b.region_id = r.id AND s.country_id = a.id AND r.name = 'America'
          AND o.placed_on BETWEEN '2022-01-01' AND '2023-12-31' AND p.kind = 'budget plated steel') sales
      GROUP BY year ORDER BY year`,

    'Profit by country and year': `
      SELECT origin, year, sum(margin) AS profit FROM (
        SELECT n.name AS origin, ${yearOf('o.placed_on')} AS year, ${NET} - f.cost * l.quantity AS margin
        FROM products p, suppliers s, order_lines l, offers f, orders o, countries n
        WHERE s.id = l.supplier_id AND f.supplier_id = l.supplier_id AND f.product_id = l.product_id AND p.id = l.product_id
          AND o.id = l.order_id AND s.country_id = n.id AND p.name LIKE '%rest%') sales
      GROUP BY origin, year ORDER BY origin, year DESC`,

    'Customers who return the most': `
      SELECT c.id, c.name, sum(${NET}) AS lost, c.balance, n.name AS country, c.phone, c.remark
      FROM ${LINES_OF_ORDERS} JOIN countries n ON n.id = c.country_id
      WHERE o.placed_on >= '2020-10-01' AND o.placed_on < '2021-01-01' AND l.fate = 'returned'
      GROUP BY c.id, c.name, c.balance, c.phone, n.name, c.remark ORDER BY lost DESC, c.id LIMIT 20`,

    'Most valuable stock': `
      SELECT f.product_id, sum(f.cost * f.stock) AS worth FROM offers f, suppliers s, countries n
      WHERE f.supplier_id = s.id AND s.country_id = n.id AND n.name = 'Country 01' GROUP BY f.product_id
      HAVING sum(f.cost * f.stock) > (SELECT sum(cost * stock) * 0.001 FROM offers f2, suppliers s2, countries n2
        WHERE f2.supplier_id = s2.id AND s2.country_id = n2.id AND n2.name = 'Country 01')
      ORDER BY worth DESC, f.product_id`,

    'Late lines by carrier': `
      SELECT carrier, sum(CASE WHEN priority = 'urgent' OR priority = 'high' THEN 1 ELSE 0 END) AS pressing,
        sum(CASE WHEN priority <> 'urgent' AND priority <> 'high' THEN 1 ELSE 0 END) AS others
      FROM orders o, order_lines l
      WHERE o.id = l.order_id AND carrier IN ('mail', 'sea') AND promised_on < received_on AND shipped_on < promised_on
        AND received_on >= '2021-01-01' AND received_on < '2022-01-01'
      GROUP BY carrier ORDER BY carrier`,

    'Customers by count of orders': `
      SELECT placed, count(*) AS customers FROM (
        SELECT c.id, count(o.id) AS placed FROM customers c
        LEFT JOIN orders o ON o.customer_id = c.id AND o.remark NOT LIKE '%lorem%ipsum%' GROUP BY c.id) counts
      GROUP BY placed ORDER BY customers DESC, placed DESC`,

    'Share of promotions': `
      SELECT 100.00 * sum(CASE WHEN p.kind LIKE 'promo%' THEN ${NET} ELSE 0 END) / sum(${NET}) AS percent
      FROM order_lines l, products p
      WHERE l.product_id = p.id AND l.shipped_on >= '2022-09-01' AND l.shipped_on < '2022-10-01'`,

    'Best supplier of a quarter': `
      WITH sales AS (
        SELECT supplier_id, sum(${NET}) AS revenue FROM order_lines l
        WHERE shipped_on >= '2023-01-01' AND shipped_on < '2023-04-01' GROUP BY supplier_id)
      SELECT s.id, s.name, s.phone, revenue FROM suppliers s, sales
      WHERE s.id = sales.supplier_id AND revenue = (SELECT max(revenue) FROM sales) ORDER BY s.id`,

    'Suppliers for each sort of product': `
      SELECT p.brand, p.kind, p.size, count(DISTINCT f.supplier_id) AS suppliers FROM offers f, products p
      WHERE p.id = f.product_id AND p.brand <> 'Brand 45' AND p.kind NOT LIKE 'medium polished%'
        AND p.size IN (3, 9, 14, 19, 23, 36, 45, 49)
        AND f.supplier_id NOT IN (SELECT id FROM suppliers WHERE remark LIKE '%dolor%e%')
      GROUP BY p.brand, p.kind, p.size ORDER BY suppliers DESC, p.brand, p.kind, p.size`,

    'Revenue from small quantities': `
      SELECT sum(l.price) / 7.0 AS yearly FROM order_lines l, products p
      WHERE p.id = l.product_id AND p.brand = 'Brand 23' AND p.packing = 'medium box'
        AND l.quantity < (SELECT 0.2 * avg(quantity) FROM order_lines other WHERE other.product_id = p.id)`,

    'Orders of many units': `
      SELECT c.name, c.id AS customer, o.id, o.placed_on, o.total, sum(l.quantity) AS units FROM ${LINES_OF_ORDERS}
      WHERE o.id IN (SELECT order_id FROM order_lines GROUP BY order_id HAVING sum(quantity) > 175)
      GROUP BY c.name, c.id, o.id, o.placed_on, o.total ORDER BY o.total DESC, o.id LIMIT 100`,

    'Revenue under three rules': `
      SELECT sum(${NET}) AS revenue FROM order_lines l, products p WHERE ${[
        ['12', 'small', 1, 15],
        ['23', 'medium', 10, 20],
        ['34', 'large', 20, 25],
      ]
        .map(
          ([brand, packing, least, size]) => `
        (p.id = l.product_id AND p.brand = 'Brand ${brand}' AND p.packing IN ('${packing} box', '${packing} case', '${packing} pack')
          AND l.quantity >= ${least} AND l.quantity <= ${least} + 10 AND p.size BETWEEN 1 AND ${size}
          AND l.carrier IN ('air', 'courier') AND l.handling = 'in person')`,
        )
        .join(' OR ')}`,

    'Suppliers with too much stock': `
      SELECT s.name, s.phone FROM suppliers s, countries n
      WHERE s.country_id = n.id AND n.name = 'Country 01' AND s.id IN (
        SELECT supplier_id FROM offers f
        WHERE product_id IN (SELECT id FROM products WHERE name LIKE 'forest%')
          AND stock > (SELECT 0.5 * sum(quantity) FROM order_lines l
            WHERE l.product_id = f.product_id AND l.supplier_id = f.supplier_id
              AND shipped_on >= '2021-01-01' AND shipped_on < '2022-01-01'))
      ORDER BY s.name`,

    'Suppliers who alone were late': `
      SELECT s.name, count(*) AS delays FROM suppliers s, order_lines l, orders o, countries n
      WHERE s.id = l.supplier_id AND o.id = l.order_id AND s.country_id = n.id AND n.name = 'Country 01'
        AND o.status = 'closed' AND l.received_on > l.promised_on
        AND EXISTS (SELECT * FROM order_lines a WHERE a.order_id = l.order_id AND a.supplier_id <> l.supplier_id)
        AND NOT EXISTS (SELECT * FROM order_lines b
          WHERE b.order_id = l.order_id AND b.supplier_id <> l.supplier_id AND b.received_on > b.promised_on)
      GROUP BY s.name ORDER BY delays DESC, s.name LIMIT 100`,

    'Rich customers who never ordered': `
      SELECT area, count(*) AS customers, sum(balance) AS funds FROM (
        SELECT substr(phone, 1, 2) AS area, balance FROM customers c
        WHERE substr(phone, 1, 2) IN ('13', '17', '18', '23', '29', '30', '31')
          AND balance > (SELECT avg(balance) FROM customers
            WHERE balance > 0 AND substr(phone, 1, 2) IN ('13', '17', '18', '23', '29', '30', '31'))
          AND NOT EXISTS (SELECT * FROM orders o WHERE o.customer_id = c.id)) idle
      GROUP BY area ORDER BY area`,
  };
}
