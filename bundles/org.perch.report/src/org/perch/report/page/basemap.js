// Tiles under the plan, from a server that the reader names. Nothing is fetched unasked.

/**
 * OpenStreetMap's tile policy asks for a Referer, which only a page on a web server sends. A page
 * that was opened from a file is therefore offered no server.
 */
const SUGGESTED_TILES = {
  address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  credit: '© OpenStreetMap contributors',
};

function offerBaseMap(map) {
  const note = byId('base-note').textContent;
  let tiles;
  const update = () => {
    tiles?.remove();
    fill('base-note', note);
    const address = byId('base-address').value.trim();
    if (!byId('base-on').checked) {
      return;
    }
    if (!/^https?:\/\/.*\{z\}/.test(address) || /\{(?!([szxyr]|-y)\})/.test(address)) {
      fill('base-note', 'The address must begin with https:// and hold {z}, {x} and {y}.');
      return;
    }
    const attribution = html('span', {}, byId('base-credit').value).innerHTML;
    const referrerPolicy = 'strict-origin-when-cross-origin';
    tiles = L.tileLayer(address, { attribution, referrerPolicy, maxZoom: 19, opacity: 0.7 });
    tiles.on('tileerror', () => fill('base-note', 'The tiles could not be loaded from there.'));
    tiles.addTo(map);
  };
  if (location.protocol.startsWith('http')) {
    byId('base-address').value = SUGGESTED_TILES.address;
    byId('base-credit').value = SUGGESTED_TILES.credit;
  }
  // A browser may restore a ticked box on reload.
  byId('base-on').checked = false;
  byId('base').hidden = false;
  byId('base').addEventListener('change', update);
}
