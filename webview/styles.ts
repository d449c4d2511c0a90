import '../media/colours.css';
import '../media/panel.css';
import '../media/picture.css';
import '../media/details.css';
import '../media/lists.css';
import '../media/referee.css';
