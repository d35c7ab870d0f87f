import { expect } from 'chai';
import { spv } from '../../fixtures/build.js';
import { listFormats } from '../../lib/index.js';
import { refusal } from '../archive/zips.js';
import { convertBytes, csvOf, HARVEST, HARVEST_CSV } from './files.js';

// Each is three by two blue pixels.
const IMAGES = {
  png: 'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAFUlEQVQI12M0TpvJwMDAwMDAxAADABVaATa39w9MAAAAAElFTkSuQmCC',
  jpeg: '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgICAgMCAgIDAwMDBAYEBAQEBAgGBgUGCQgKCgkICQkKDA8MCgsOCwkJDRENDg8QEBEQCgwSExIQEw8QEBD/2wBDAQMDAwQDBAgEBAgQCwkLEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBD/wAARCAACAAMDAREAAhEBAxEB/8QAFAABAAAAAAAAAAAAAAAAAAAAB//EABQQAQAAAAAAAAAAAAAAAAAAAAD/xAAUAQEAAAAAAAAAAAAAAAAAAAAH/8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAAwDAQACEQMRAD8AIi2L3//Z',
};

const withImage = (bytes) =>
  spv([
    { element: '<object type="unknown" uri="1_Imagegeneric.png"/>', members: { '1_Imagegeneric.png': bytes } },
    { element: '<image><dataPath>2_imageData.bin</dataPath></image>', members: { '2_imageData.bin': bytes } },
    { table: HARVEST },
  ]);

describe('an image member', () => {
  for (const [type, base64] of Object.entries(IMAGES)) {
    const bytes = Buffer.from(base64, 'base64');

    it(`is told to be ${type} by its bytes, not by its name`, async () => {
      const { text, problems } = await convertBytes(withImage(bytes), 'html');
      expect(text.split(`data:image/${type};base64,${base64}`)).to.have.length(3);
      expect(problems).to.deep.equal([]);
    });

    it(`of ${type} is written by every driver, and crashes none when it is corrupt`, async () => {
      const corrupt = [bytes.subarray(0, -25), Buffer.from(bytes).fill(0xee, bytes.length - 28, bytes.length - 16)];
      for (const { name, extensions } of await listFormats()) {
        expect(await refusal(convertBytes(withImage(bytes), extensions[0])), name).to.equal('accepted');
        for (const one of corrupt) {
          expect(await refusal(convertBytes(withImage(one), extensions[0], { force: true })), name).to.equal(
            'accepted',
          );
        }
      }
    });
  }

  it('of an unknown type is left out with a warning', async () => {
    const file = withImage(Buffer.from('BM, a bitmap'));
    expect((await convertBytes(file, 'html')).problems[0]).to.contain('1_Imagegeneric.png: the image is neither');
    expect((await csvOf(file)).slice(-4)).to.deep.equal(HARVEST_CSV);
  });
});
