package main

import (
	"github.com/vugu/vgrouter"
	"github.com/vugu/vugu"
)

// vuguSetup is called by the main function that Vugu supplies, and gives the root component.
func vuguSetup(buildEnv *vugu.BuildEnv, eventEnv vugu.EventEnv) vugu.Builder {
	// With the path in the fragment, the app works on any file server and in any folder.
	router := vgrouter.New(eventEnv)
	router.SetUseFragment(true)

	// A component gets each service whose Ref it embeds.
	atlas := &Atlas{}
	buildEnv.SetWireFunc(func(component vugu.Builder) {
		if c, ok := component.(vgrouter.NavigatorSetter); ok {
			c.NavigatorSet(router)
		}
		if c, ok := component.(AtlasSetter); ok {
			c.AtlasSet(atlas)
		}
	})

	root := &Root{}
	buildEnv.WireComponent(root)
	addRoutes(router, root)

	if err := router.ListenForPopState(); err != nil {
		panic(err)
	}
	if err := router.Pull(); err != nil {
		panic(err)
	}
	return root
}

func addRoutes(router *vgrouter.Router, root *Root) {
	// One booking goes along to every planet.
	booking := &Booking{Weight: 70, Age: 30}

	router.MustAddRouteExact("/", vgrouter.RouteHandlerFunc(func(match *vgrouter.RouteMatch) {
		list := &PlanetList{Order: vgrouter.StringParam(match.Params.Get("order"))}
		match.Bind("order", &list.Order)
		root.Page = list
	}))
	router.MustAddRouteExact("/planets/:id", vgrouter.RouteHandlerFunc(func(match *vgrouter.RouteMatch) {
		root.Page = &PlanetPage{ID: match.Params.Get("id"), Booking: booking}
	}))
	router.SetNotFound(vgrouter.RouteHandlerFunc(func(*vgrouter.RouteMatch) {
		root.Page = &NotFound{}
	}))
}
