package porekey.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.AccessSettings;
import porekey.access.account.AccessCosts;
import porekey.access.account.Accounts;
import porekey.access.account.Accounts.AccountChange;
import porekey.access.account.Accounts.AccountInfo;
import porekey.access.account.Accounts.NewAccount;
import porekey.web.Confirmation;
import porekey.web.Htmx;

/** The administrators' list of accounts. */
@Path("/accounts")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class AccountsPage {
    private final Accounts accounts;
    private final AccessSettings settings;
    private final AccessCosts costs;
    private final Access access;

    AccountsPage(Accounts accounts, AccessSettings settings, AccessCosts costs, Access access) {
        this.accounts = accounts;
        this.settings = settings;
        this.costs = costs;
        this.access = access;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance accounts(List<AccountInfo> accounts, boolean singleSignOn, boolean saved);
    }

    @GET
    public TemplateInstance show(@RestQuery boolean saved) {
        return Templates.accounts(accounts.list(), settings.singleSignOn(), saved);
    }

    @POST
    public Response create(
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String password,
            @RestForm boolean administrator) {
        accounts.create(new NewAccount(name, password.isEmpty() ? null : password, administrator));
        return Htmx.redirect("/accounts?saved=true");
    }

    @POST
    @Path("change")
    public Response change(
            @RestForm @DefaultValue("") String name,
            @RestForm @Nullable String password,
            @RestForm @Nullable Boolean administrator,
            @RestForm @Nullable Boolean disabled,
            @RestForm @Nullable Boolean singleSignOn,
            @RestForm @Nullable String confirmed) {
        boolean disables = Boolean.TRUE.equals(disabled);
        boolean demotes = Boolean.FALSE.equals(administrator);
        List<String> cost =
                disables ? costs.ofDisabling(name) : demotes ? costs.ofRemovingAdministrator(name) : List.of();
        return Confirmation.before(cost, confirmed, (disables ? "Disable " : "Demote ") + name, () -> {
            accounts.change(name, new AccountChange(password, administrator, disabled, singleSignOn));
            return Htmx.redirect(demotes && name.equals(access.caller().name()) ? "/" : "/accounts?saved=true");
        });
    }
}
