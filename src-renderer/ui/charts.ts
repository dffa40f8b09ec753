// Chart.js is a quarter of the window's code, so it is loaded only once there is something to draw.
import { Chart, LinearScale, LineController, LineElement, LogarithmicScale, PointElement } from 'chart.js';
import { FONT } from './palette';

Chart.register(LinearScale, LogarithmicScale, LineController, LineElement, PointElement);
Chart.defaults.font.family = FONT;

export { Chart };
