// The window reads its host as it loads, so the host comes first.
import './host';
import '../main';
