import 'swagger-ui-dist/swagger-ui.css';
import swaggerUi from 'swagger-ui-dist/swagger-ui-bundle.js';

// Left to itself, it shows a badge from another host.
swaggerUi({ dom_id: '#routes', url: 'openapi.json', validatorUrl: null });
